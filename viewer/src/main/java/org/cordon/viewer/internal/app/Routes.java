package org.cordon.viewer.internal.app;

import com.fasterxml.jackson.databind.util.RawValue;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cordon.regions.Language;
import org.cordon.scenarios.Answer;
import org.cordon.scenarios.CompareRequest;
import org.cordon.scenarios.Execution;
import org.cordon.scenarios.GuessRequest;
import org.cordon.scenarios.Library;
import org.cordon.scenarios.OptimiseRequest;
import org.cordon.scenarios.Optimum;
import org.cordon.scenarios.OriginRequest;
import org.cordon.scenarios.PredictRequest;
import org.cordon.scenarios.Request;
import org.cordon.scenarios.ViewRequest;

/** The request that each route of the API sends, and what the page gets of its answer. */
record Routes(Library library) {
    /** A route that answers within the call, with a type of file. */
    record Quick(String name, String type, Function<Call, String> text) {}

    /** A route that starts one of the {@link LongJobs}. */
    record Slow(String name, BiFunction<Call, Execution, LongJobs.Result> work) {}

    List<Quick> quick() {
        return List.of(
                view("run", "json", ViewRequest.Kind.RUN),
                view("plan", "json", ViewRequest.Kind.PLAN),
                view("layout", "json", ViewRequest.Kind.LAYOUT),
                view("check", "json", ViewRequest.Kind.CHECK),
                view("series", "csv", ViewRequest.Kind.SERIES),
                view("map", "svg", ViewRequest.Kind.MAP),
                new Quick("scenario", "yaml", call -> library.text(call.open(library))),
                new Quick(
                        "origin",
                        "json",
                        call -> now(OriginRequest.quick(call.open(library)), call)
                                .view(call.language())),
                new Quick(
                        "guess",
                        "json",
                        call -> now(new GuessRequest(call.files(), call.set().contains("dates=month-first")), call)
                                .result()));
    }

    List<Slow> slow() {
        return List.of(
                study(
                        "compare",
                        call -> CompareRequest.quick(
                                Stream.concat(Stream.of(call), call.plans().stream())
                                        .map(plan -> plan.open(library))
                                        .toList(),
                                call.date())),
                study("clusters", call -> OriginRequest.thorough(call.open(library))),
                study("predict", call -> new PredictRequest(call.open(library), call.date(), PredictRequest.WEEKS)),
                new Slow("optimise", this::optimise));
    }

    private Quick view(String name, String type, ViewRequest.Kind kind) {
        return new Quick(
                name,
                type,
                call -> now(new ViewRequest(call.open(library), kind, call.variable(), call.place(), call.date()), call)
                        .result());
    }

    private static <R> Answer<R> now(Request<R> request, Call call) {
        return request.answer(
                new Execution().threads(1).language(call.language().code()));
    }

    private static Slow study(String name, Function<Call, Request<?>> request) {
        return new Slow(name, (call, execution) -> drawn(request.apply(call).answer(execution)));
    }

    private LongJobs.Result optimise(Call call, Execution execution) {
        Answer<Optimum> answer = OptimiseRequest.quick(call.open(library)).answer(execution);
        boolean feasible = answer.result().feasible();
        String scenario = library.text(answer.result().scenario());
        LongJobs.Result report = drawn(answer);
        return language -> Map.of("feasible", feasible, "scenario", scenario, "report", report.in(language));
    }

    /** Keeps only the view, in each language. */
    private static LongJobs.Result drawn(Answer<?> answer) {
        List<String> views = Stream.of(Language.values()).map(answer::view).toList();
        return language -> new RawValue(views.get(List.of(Language.values()).indexOf(language)));
    }
}
