package org.cordon.cluster;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.cordon.engine.internal.Cache;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.job.Cluster;
import org.cordon.scenarios.internal.job.Job;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Study;
import org.cordon.scenarios.internal.study.Workers;

/**
 * Does a study's runs on Spark. The scenario and its files travel with the job, so workers share no disk. Runs go out in
 * rounds, and each round is in the journal before the next begins.
 */
public final class SparkRunner implements Cluster {
    /** A round grows until it takes this long or brings back this much. */
    private static final Duration ROUND = Duration.ofSeconds(10);

    private static final long ROUND_BYTES = 64 << 20;

    /** In an executor, the studies that are open, by fingerprint. */
    private static final Cache<String, Study> OPEN = new Cache<>(2);

    /** For the service loader. */
    public SparkRunner() {}

    @Override
    public Runner runner(Job job, Workers driver) {
        return (study, from, sink) -> {
            try (JavaSparkContext spark =
                    new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "cordon"))) {
                run(spark, job, study, from, sink, driver);
            }
        };
    }

    private static void run(
            JavaSparkContext spark, Job job, Study study, int from, ObjIntConsumer<double[]> sink, Workers driver) {
        String key = HexFormat.of().formatHex(job.fingerprint());
        Broadcast<byte[]> shared = spark.broadcast(job.toBytes());
        for (int next = from, size = 2; next < study.size(); ) {
            long start = System.nanoTime();
            List<Integer> round = IntStream.range(next, Math.min(study.size(), next + size))
                    .boxed()
                    .toList();
            long bytes = 0;
            for (double[] result : spark.parallelize(round, Math.min(round.size(), 4 * spark.defaultParallelism()))
                    .map(index -> attempt(key, shared, index))
                    .collect()) {
                // A run that refuses its input is done again here, for the same message as without Spark.
                sink.accept(result.length > 0 ? result : study.run(next), next++);
                bytes += (long) Double.BYTES * result.length;
            }
            driver.report(Message.of("progress.runs"), next, study.size());
            boolean quick = System.nanoTime() - start < ROUND.toNanos() / 2 || size < 4 * spark.defaultParallelism();
            size = quick && bytes < ROUND_BYTES / 2 ? 2 * size : size;
        }
    }

    private static double[] attempt(String key, Broadcast<byte[]> job, int index) {
        try {
            return OPEN.get(key, missing -> Job.open(job.value())).run(index);
        } catch (InputException e) {
            return new double[0];
        }
    }
}
