package org.cordon.viewer.internal.app;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.cordon.regions.InputException;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.scenarios.Library;
import org.cordon.viewer.internal.page.Assets;

/** The web app and its JSON API, on the loopback interface. See docs/api.md. */
public final class Server implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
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
            throw new InputException("--port " + port, 0, Message.of("server.portInUse"));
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
        routes.get("/api/scenarios", context -> send(context, library.list(language(context))));
        Routes api = new Routes(library);
        api.quick()
                .forEach(route -> routes.post("/api/" + route.name(), context -> {
                    Call call = call(context);
                    send(
                            context,
                            route.type(),
                            jobs.run(call.job(route.name()), () -> route.text().apply(call)));
                }));
        api.slow()
                .forEach(route -> routes.post("/api/jobs/" + route.name(), context -> {
                    Call call = call(context);
                    String id = studies.start(
                            call.job(route.name()),
                            execution -> route.work()
                                    .apply(
                                            call,
                                            execution.language(call.language().code())));
                    send(context.status(202), Map.of("id", id));
                }));
        routes.get("/api/jobs/{id}", context -> status(context, studies.status(context.pathParam("id"))));
        routes.delete("/api/jobs/{id}", context -> status(context, studies.cancel(context.pathParam("id"))));
        routes.exception(InputException.class, (e, context) -> fail(context, 400, e.problem()));
        routes.exception(Jobs.Refusal.class, (e, context) -> fail(context, e.status, e.problem));
        routes.exception(
                HttpResponseException.class,
                (e, context) -> fail(context, e.getStatus(), Message.plain(String.valueOf(e.getMessage()))));
        routes.exception(Exception.class, (e, context) -> fail(context, 500, Message.of("server.fault", e.toString())));
    }

    private static Call call(Context context) throws IOException {
        byte[] body = context.bodyInputStream().readNBytes(MOST_BODY_BYTES + 1);
        if (body.length > MOST_BODY_BYTES) {
            throw new Jobs.Refusal(413, Message.of("server.tooLarge"));
        }
        Call call = Call.parse(body);
        context.attribute("language", call.language());
        return call;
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
            throw new Jobs.Refusal(403, Message.of("server.onlyItsOwnPage"));
        }
    }

    private static void asset(Context context, String name) {
        String type = name.substring(name.lastIndexOf('.') + 1);
        send(
                context,
                type,
                Assets.find(name)
                        .filter(text -> TYPES.containsKey(type))
                        .orElseThrow(() -> new Jobs.Refusal(404, Message.of("server.noSuchFile"))));
    }

    private static void status(Context context, LongJobs.Status status) {
        Language language = language(context);
        Map<String, Object> keys = new LinkedHashMap<>(
                Map.of("state", status.state(), "what", status.what(), "done", status.done(), "total", status.total()));
        status.result().ifPresent(result -> keys.put("result", result.in(language)));
        status.problem().ifPresent(problem -> keys.putAll(problem(problem, language)));
        send(context, keys);
    }

    private static void fail(Context context, int status, Message problem) {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("error", problem.toString()));
        keys.putAll(problem(problem, language(context)));
        send(context.status(status), keys);
    }

    private static Map<String, Object> problem(Message problem, Language language) {
        return Map.of("problem", language.say(problem), "message", problem.toMap(language::sayInApp));
    }

    private static void send(Context context, Object json) {
        try {
            send(context, "json", JSON.writeValueAsString(json));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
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
