package org.cordon.viewer.internal.app;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.cordon.regions.InputException;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.scenarios.Execution;

/** Work that outlasts a request: two at a time, each with its progress, a time limit, and an end once nobody asks after it. */
final class LongJobs implements AutoCloseable {

    private static final int MOST_RUNNING = 2;
    private static final int MOST_KEPT = 16;

    /** Gives what a job found, in the language of whoever asks. */
    interface Result {
        Object in(Language language);
    }

    /** {@code state} is running, done, failed or cancelled. */
    record Status(
            String state, String what, long done, long total, Optional<Result> result, Optional<Message> problem) {

        private static Status ended(String state, Optional<Result> result, Optional<Message> problem) {
            return new Status(state, "", 0, 0, result, problem);
        }

        boolean isRunning() {
            return state.equals("running");
        }
    }

    private static final class Job {
        final String client;
        final long started = System.nanoTime();
        final AtomicReference<Status> status =
                new AtomicReference<>(new Status("running", "", 0, 0, Optional.empty(), Optional.empty()));
        final Thread thread;
        volatile long asked = started;

        Job(String client, int threads, Function<Execution, Result> work) {
            this.client = client;
            Execution execution = new Execution()
                    .threads(threads)
                    .progress((what, done, total) ->
                            update(new Status("running", what, done, total, Optional.empty(), Optional.empty())))
                    .cancelWhen(() -> !isRunning());
            thread = new Thread(() -> {
                try {
                    update(Status.ended("done", Optional.of(work.apply(execution)), Optional.empty()));
                } catch (RuntimeException | OutOfMemoryError e) {
                    update(Status.ended(
                            "failed",
                            Optional.empty(),
                            Optional.of(
                                    e instanceof InputException refusal
                                            ? refusal.problem()
                                            : Message.of("server.fault", e.toString()))));
                }
            });
            thread.setDaemon(true);
        }

        Status status() {
            return Objects.requireNonNull(status.get());
        }

        boolean isRunning() {
            return status().isRunning();
        }

        /** Its first end stands. */
        void update(Status next) {
            status.updateAndGet(now -> now.isRunning() ? next : now);
        }

        void stop(Optional<Message> problem) {
            update(Status.ended(problem.isPresent() ? "failed" : "cancelled", Optional.empty(), problem));
            thread.interrupt();
        }
    }

    private final int threads;
    private final Duration limit;
    private final Duration patience;
    private final Map<String, Job> jobs = new LinkedHashMap<>();
    private final Timer watch = new Timer(true);

    /** A job is cancelled once nobody has asked after it for {@code patience}. */
    LongJobs(int threads, Duration limit, Duration patience) {
        this.threads = threads;
        this.limit = limit;
        this.patience = patience;
        watch.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        sweep();
                    }
                },
                0,
                patience.toMillis() / 10);
    }

    /** Gives its identifier. It cancels the client's earlier job, unless the client is empty. */
    synchronized String start(String client, Function<Execution, Result> work) {
        jobs.values().stream()
                .filter(job -> !client.isEmpty() && job.client.equals(client))
                .forEach(job -> job.stop(Optional.empty()));
        if (jobs.values().stream().filter(Job::isRunning).count() >= MOST_RUNNING
                || jobs.values().stream().filter(job -> job.thread.isAlive()).count() >= 2 * MOST_RUNNING) {
            throw new Jobs.Refusal(503, Message.of("server.busy"));
        }
        if (jobs.size() >= MOST_KEPT) {
            jobs.values().stream()
                    .filter(job -> !job.thread.isAlive())
                    .findFirst()
                    .ifPresent(jobs.values()::remove);
        }
        String id = UUID.randomUUID().toString();
        Job job = new Job(client, threads, work);
        jobs.put(id, job);
        job.thread.start();
        return id;
    }

    synchronized Status status(String id) {
        Job job = find(id);
        job.asked = System.nanoTime();
        return job.status();
    }

    synchronized Status cancel(String id) {
        find(id).stop(Optional.empty());
        return status(id);
    }

    @Override
    public synchronized void close() {
        watch.cancel();
        jobs.values().forEach(job -> job.stop(Optional.empty()));
    }

    private Job find(String id) {
        return Optional.ofNullable(jobs.get(id))
                .orElseThrow(() -> new Jobs.Refusal(404, Message.of("server.noSuchJob")));
    }

    private synchronized void sweep() {
        long now = System.nanoTime();
        for (Job job : jobs.values()) {
            if (now - job.started > limit.toNanos()) {
                job.stop(Optional.of(Message.of("server.tooLong", limit.toSeconds())));
            } else if (now - job.asked > patience.toNanos()) {
                job.stop(Optional.empty());
            }
        }
    }
}
