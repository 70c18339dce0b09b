package org.cordon.cluster;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.cordon.regions.InputException;
import org.cordon.scenarios.Cluster;
import org.cordon.scenarios.Job;

/**
 * Does a study's runs on Spark. The scenario and its files travel with the job, so workers share no disk. Runs go out in
 * rounds, and each round is in the journal before the next begins.
 */
public final class SparkRunner implements Cluster {
    /** A round grows until it takes this long or brings back this much. */
    private static final Duration ROUND = Duration.ofSeconds(10);

    private static final long ROUND_BYTES = 64 << 20;

    /** In an executor, the job that is open, by fingerprint. */
    private static final Map<String, Job> OPEN = new ConcurrentHashMap<>();

    /** For the service loader. */
    public SparkRunner() {}

    @Override
    public void run(Job job, int from, ObjIntConsumer<double[]> sink) {
        try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "cordon"))) {
            run(spark, job, from, sink);
        }
    }

    private static void run(JavaSparkContext spark, Job job, int from, ObjIntConsumer<double[]> sink) {
        String key = HexFormat.of().formatHex(job.fingerprint());
        Broadcast<String> shared = spark.broadcast(job.toJson());
        for (int next = from, size = 2; next < job.size(); ) {
            long start = System.nanoTime();
            List<Integer> round = IntStream.range(next, Math.min(job.size(), next + size))
                    .boxed()
                    .toList();
            long bytes = 0;
            for (double[] result : spark.parallelize(round, Math.min(round.size(), 4 * spark.defaultParallelism()))
                    .map(index -> attempt(key, shared, index))
                    .collect()) {
                // A run that refuses its input is done again here, for the same message as without Spark.
                sink.accept(result.length > 0 ? result : job.run(next), next++);
                bytes += (long) Double.BYTES * result.length;
            }

            boolean quick = System.nanoTime() - start < ROUND.toNanos() / 2 || size < 4 * spark.defaultParallelism();
            size = quick && bytes < ROUND_BYTES / 2 ? 2 * size : size;
        }
    }

    private static double[] attempt(String key, Broadcast<String> job, int index) {
        try {
            OPEN.keySet().removeIf(other -> !other.equals(key));
            return OPEN.computeIfAbsent(key, missing -> Job.parse(job.value())).run(index);
        } catch (InputException e) {
            return new double[0];
        }
    }
}
