package org.cordon.scenarios;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cordon.scenarios.internal.study.Study;
import org.cordon.scenarios.internal.text.Format;
import org.cordon.scenarios.internal.write.Json;

/**
 * The runs of a request, each a pure function of its number. Its JSON carries the request with the scenario's files, so that any
 * machine can do any of them.
 */
public final class Job {
    private final String json;
    private final Study study;

    Job(String json, Study study) {
        this.json = json;
        this.study = study;
    }

    /** The study must have been prepared, so that every file that it needs has been read.  {@code budgets} are those of a frontier, once the best plan is known. */
    static String json(Request<?> request, List<Double> budgets) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("request", RequestJson.write(request, scenario -> ScenarioSource.of(scenario.document, false)));
        object.put("budgets", budgets);
        return Json.text(object);
    }

    public static Job parse(String json) {
        JsonNode object = RequestJson.tree(json);
        return new Job(
                json,
                study(
                        RequestJson.read(object.get("request")),
                        object.get("budgets")
                                .valueStream()
                                .map(JsonNode::asDouble)
                                .toList()));
    }

    private static Study study(Request<?> request, List<Double> budgets) {
        if (request instanceof SweepRequest sweep) {
            return sweep.study();
        }
        if (request instanceof EnsembleRequest ensemble) {
            return ensemble.study();
        }
        if (request instanceof BacktestRequest backtest) {
            return backtest.study();
        }
        if (request instanceof OriginRequest origin) {
            return origin.allowsForChance() ? origin.clusterStudy() : origin.study();
        }
        return ((OptimiseRequest) request).study(budgets);
    }

    public String toJson() {
        return json;
    }

    public int size() {
        return study.size();
    }

    /** The numbers that the study needs of one run. */
    public double[] run(int index) {
        return study.run(index);
    }

    /** The same only for the same request, on the same data, in the same version of Cordon. */
    public byte[] fingerprint() {
        return fingerprint(json);
    }

    static byte[] fingerprint(String json) {
        try {
            return MessageDigest.getInstance("SHA-256")
                    .digest((Format.version() + json).getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
