package org.cordon.viewer.internal.app;

import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinBindException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.Language;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.study.Workers;
import org.cordon.scenarios.internal.write.Json;
import org.cordon.viewer.internal.page.Assets;

/** The web app and its JSON API, on the loopback interface. See docs/api.md. */
public final class Server implements AutoCloseable {
    private static final int MOST_BODY_BYTES = 16 << 20;
    private static final int MOST_WAITING = 24;
    private static final Duration LONGEST_JOB = Duration.ofSeconds(30);
    private static final Duration LONGEST_STUDY = Duration.ofMinutes(15);

    /** A browser may poll only once a minute from a tab in the background. */
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private static final Pattern LOCAL_HOST = Pattern.compile("(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html",
            "js",
            "text/javascript",
            "css",
            "text/css",
            "json",
            "application/json",
            "yaml",
            "application/yaml",
            "csv",
            "text/csv",
            "svg",
            "image/svg+xml");

    private final Library library;
    private final Checkpoints pasts = new Checkpoints();
    private final Jobs jobs;
    private final LongJobs studies;
    private final String policy = contentSecurityPolicy();
    private final Javalin javalin;

    /** Serves the scenarios of a folder, whose files may also be in the data folders. Port 0 takes any that is free. */
    public Server(int port, Path folder, List<Path> data, int threads) {
        library = new Library(folder, data);
        jobs = new Jobs(threads, MOST_WAITING, LONGEST_JOB);
        studies = new LongJobs(threads, LONGEST_STUDY, PATIENCE);
        javalin = Javalin.create(config -> {
            config.http.maxRequestSize = MOST_BODY_BYTES;
            route(config.routes);
        });
        try {
            javalin.start("127.0.0.1", port);
        } catch (JavalinBindException e) {
            jobs.close();
            studies.close();
            throw new InputException("--port " + port, 0, "This port is in use, or not allowed. Choose another.");
        }
    }

    public String address() {
        return "http://127.0.0.1:" + javalin.port() + "/";
    }

    @Override
    public void close() {
        javalin.stop();
        studies.close();
        jobs.close();
    }

    private void route(RoutesConfig routes) {
        routes.before(this::guard);
        routes.get("/", context -> asset(context, "app/index.html"));
        routes.get("/page/<name>", context -> asset(context, context.pathParam("name")));
        routes.get("/api/scenarios", context -> send(context, "json", library.list(language(context))));
        job(routes, "run", "json", View::of);
        job(routes, "plan", "json", (document, request) -> PlanView.of(document, request, pasts));
        job(routes, "layout", "json", (document, request) -> Answers.layout(document.plan(), request.language()));
        job(routes, "check", "json", (document, request) -> Answers.check(document, request.language()));
        job(routes, "origin", "json", (document, request) -> Answers.origins(document));
        job(routes, "scenario", "yaml", (document, request) -> library.text(document));
        job(routes, "series", "csv", (document, request) -> Answers.series(document.plan()));
        job(routes, "map", "svg", (document, request) -> Answers.map(document.plan(), request.language()));
        routes.post("/api/guess", context -> {
            Request request = request(context);
            send(context, "json", jobs.run("", () -> Guesses.of(request)));
        });
        study(
                routes,
                "compare",
                (request, workers) -> Studies.compare(
                        Stream.concat(Stream.of(request), request.plans().stream())
                                .map(library::open)
                                .toList(),
                        request,
                        workers));
        study(routes, "optimise", (request, workers) -> Studies.optimise(library.open(request), library, workers));
        study(routes, "clusters", (request, workers) -> Studies.clusters(library.open(request), workers));
        study(routes, "predict", (request, workers) -> ForecastView.of(library.open(request), request, workers));
        routes.get(
                "/api/jobs/{id}",
                context -> send(
                        context,
                        "json",
                        Json.text(studies.status(context.pathParam("id")), language(context)::sayInApp)));
        routes.delete(
                "/api/jobs/{id}",
                context -> send(
                        context,
                        "json",
                        Json.text(studies.cancel(context.pathParam("id")), language(context)::sayInApp)));
        routes.exception(InputException.class, (e, context) -> fail(context, 400, String.valueOf(e.getMessage())));
        routes.exception(Jobs.Refusal.class, (e, context) -> fail(context, e.status, String.valueOf(e.getMessage())));
        routes.exception(
                HttpResponseException.class,
                (e, context) -> fail(context, e.getStatus(), String.valueOf(e.getMessage())));
        routes.exception(
                Exception.class,
                (e, context) -> fail(context, 500, "This is a fault in Cordon. Please report it: " + e));
    }

    private void job(RoutesConfig routes, String name, String type, BiFunction<Document, Request, String> answer) {
        routes.post("/api/" + name, context -> {
            Request request = request(context);
            send(
                    context,
                    type,
                    jobs.run(
                            request.client().isEmpty() ? "" : name + " " + request.client(),
                            () -> answer.apply(library.open(request), request)));
        });
    }

    private void study(RoutesConfig routes, String name, BiFunction<Request, Workers, Object> work) {
        routes.post("/api/jobs/" + name, context -> {
            Request request = request(context);
            String id = studies.start(
                    request.client().isEmpty() ? "" : name + " " + request.client(),
                    workers -> work.apply(request, workers));
            send(context.status(202), "json", Json.text(Map.of("id", id)));
        });
    }

    private static Request request(Context context) throws IOException {
        byte[] body = context.bodyInputStream().readNBytes(MOST_BODY_BYTES + 1);
        if (body.length > MOST_BODY_BYTES) {
            throw new Jobs.Refusal(413, "The request is larger than 16 MiB. Put large files in the served folder.");
        }
        Request request = Request.parse(body);
        context.attribute("language", request.language());
        return request;
    }

    /** Of the body, or else of the address. */
    private static Language language(Context context) {
        return Objects.requireNonNullElse(
                context.attribute("language"), "fr".equals(context.queryParam("language")) ? Language.FR : Language.EN);
    }

    /** Another site can make a browser call this server, but not with this Host and this Origin. */
    private void guard(Context context) {
        context.header("Content-Security-Policy", policy)
                .header("X-Content-Type-Options", "nosniff")
                .header("Cache-Control", "no-store");
        String host = String.valueOf(context.header("Host"));
        String origin = context.header("Origin");
        if (!LOCAL_HOST.matcher(host).matches() || (origin != null && !origin.equals("http://" + host))) {
            throw new Jobs.Refusal(403, "Only this server's own page, at localhost or 127.0.0.1, may call it.");
        }
    }

    private static void asset(Context context, String name) {
        String type = name.substring(name.lastIndexOf('.') + 1);
        send(
                context,
                type,
                Assets.find(name)
                        .filter(text -> TYPES.containsKey(type))
                        .orElseThrow(() -> new Jobs.Refusal(404, "There is no such file.")));
    }

    private static void fail(Context context, int status, String message) {
        send(
                context.status(status),
                "json",
                Json.text(Map.of("error", message, "problem", message), language(context)::sayInApp));
    }

    private static void send(Context context, String type, String body) {
        context.disableCompression();
        context.contentType(TYPES.get(type) + "; charset=utf-8").result(body.getBytes(StandardCharsets.UTF_8));
    }

    /** Nothing from outside, and no inline script but the page's import map. */
    private static String contentSecurityPolicy() {
        String imports = Assets.find("app/index.html")
                .orElseThrow()
                .replaceAll("(?s).*<script type=\"importmap\">(.*?)</script>.*", "$1");
        try {
            String hash = Base64.getEncoder()
                    .encodeToString(
                            MessageDigest.getInstance("SHA-256").digest(imports.getBytes(StandardCharsets.UTF_8)));
            return "default-src 'self'; script-src 'self' 'sha256-" + hash
                    + "'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
