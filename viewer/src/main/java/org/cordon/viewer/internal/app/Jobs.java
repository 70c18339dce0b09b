package org.cordon.viewer.internal.app;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.cordon.regions.Message;

/** Bounds the work of the server: a few jobs at once, a short queue, a time limit, and one job for each client. */
final class Jobs implements AutoCloseable {
    /** Why a job has no answer, with its HTTP status. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final int status;

        final transient Message problem;

        Refusal(int status, Message problem) {
            super(problem.toString());
            this.problem = problem;
            this.status = status;
        }
    }

    private final ThreadPoolExecutor pool;
    private final Duration limit;
    private final Map<String, FutureTask<?>> latest = new ConcurrentHashMap<>();

    Jobs(int threads, int waiting, Duration limit) {
        this.limit = limit;
        pool = new ThreadPoolExecutor(threads, threads, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(waiting));
    }

    /** Does the work and waits for it. It cancels the client's earlier job, unless the client is empty. */
    <T> T run(String client, Callable<T> work) throws InterruptedException {
        FutureTask<T> job = new FutureTask<>(work);
        FutureTask<?> earlier = client.isEmpty() ? null : latest.put(client, job);
        if (earlier != null) {
            earlier.cancel(true);
            pool.remove(earlier);
        }
        try {
            pool.execute(job);
            return job.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (RejectedExecutionException e) {
            throw new Refusal(503, Message.of("server.busy"));
        } catch (CancellationException e) {
            throw new Refusal(409, Message.of("server.replaced"));
        } catch (TimeoutException e) {
            throw new Refusal(422, Message.of("server.tooLong", limit.toSeconds()));
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } finally {
            job.cancel(true);
            pool.remove(job);
            latest.remove(client, job);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
