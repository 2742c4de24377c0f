package org.stratawave.script.internal.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.study.ComputeCluster;
import org.stratawave.script.internal.study.RemoteCase;

/** Runs each case as a Spark job of one task, so that it can be stored the moment that it ends. */
public final class SparkCluster implements ComputeCluster {
    /** Time for a lost packet to be sent twice more. */
    private static final int CONNECT_MILLISECONDS = 5000;

    /** How long a study waits with no executor at all: time for a busy worker to fetch the jars and start one. */
    private static final int PATIENCE_SECONDS = 90;

    /** Jobs that are kept under way: enough for executors that are still joining, and few for Spark to queue. */
    private static final int LEAST_JOBS = 256;

    private static final String STANDALONE = "spark://";
    private static final String MEMORY = "spark.executor.memory";

    private final String master;
    private @Nullable JavaSparkContext context;

    public SparkCluster(String master) {
        this.master = master;
    }

    private synchronized JavaSparkContext context() {
        if (context == null) {
            List<String> masters = reachable();
            System.getProperties().putIfAbsent("log4j.configurationFile", "classpath:stratawave-log4j2.properties");
            SparkConf conf = new SparkConf()
                    .setMaster(master)
                    .setIfMissing("spark.app.name", "stratawave")
                    .setIfMissing("spark.ui.enabled", "false");
            if (master.matches("local.*|spark://(127\\.0\\.0\\.1|localhost):.*")) {
                conf.setIfMissing("spark.driver.host", "127.0.0.1")
                        .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
            }
            chooseMemory(conf, masters);
            try {
                context = new JavaSparkContext(conf);
            } catch (Exception failure) { // Scala throws checked exceptions undeclared.
                throw new IllegalArgumentException(
                        "Spark could not start on " + master + ": " + firstLine(failure), failure);
            }
            ownJars().forEach(context::addJar);
        }
        return context;
    }

    /** The standalone masters that answer. Spark itself would try for a minute, and then fail with a stack trace. */
    private List<String> reachable() {
        if (!master.startsWith(STANDALONE)) {
            return List.of();
        }
        List<String> masters = Stream.of(master.substring(STANDALONE.length()).split(",", -1))
                .filter(SparkCluster::answers)
                .toList();
        if (masters.isEmpty()) {
            throw new IllegalArgumentException("no Spark master answers at " + master);
        }
        return masters;
    }

    /** Unless told otherwise, an executor takes all of a worker's cores, whose cases would share only 1 GB. */
    private static void chooseMemory(SparkConf conf, List<String> masters) {
        boolean told =
                Stream.of(MEMORY, "spark.executor.cores", "spark.cores.max").anyMatch(conf::contains)
                        || System.getenv("SPARK_EXECUTOR_MEMORY") != null;
        if (!told) {
            masters.stream()
                    .map(address -> Workers.freeMemory(address, conf))
                    .flatMapToInt(OptionalInt::stream)
                    .findFirst()
                    .ifPresent(megabytes -> conf.set(MEMORY, megabytes + "m"));
        }
    }

    private static boolean answers(String address) {
        int colon = address.lastIndexOf(':');
        try (Socket socket = new Socket()) {
            socket.connect(
                    new InetSocketAddress(
                            address.substring(0, Math.max(0, colon)), Integer.parseInt(address.substring(colon + 1))),
                    CONNECT_MILLISECONDS);
            return true;
        } catch (IOException | IllegalArgumentException silent) {
            return false;
        }
    }

    /** This jar and all of stratawave's libraries, so that executors need only Spark. */
    private static List<String> ownJars() {
        try (Stream<Path> library = Files.list(jarOf(ComputeCluster.class).resolveSibling(""))) {
            return Stream.concat(library, Stream.of(jarOf(SparkCluster.class)))
                    .filter(path -> path.toString().endsWith(".jar"))
                    .map(path -> path.toUri().toString())
                    .toList();
        } catch (IOException | URISyntaxException failure) {
            throw new IllegalStateException("stratawave's jars cannot be listed", failure);
        }
    }

    private static Path jarOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private static String firstLine(@Nullable Throwable failure) {
        return String.valueOf(failure == null ? null : failure.getMessage())
                .lines()
                .findFirst()
                .orElse("");
    }

    @Override
    public int connect() {
        return Math.max(LEAST_JOBS, 2 * context().defaultParallelism());
    }

    /** A task itself may not exceed 128 MB. Spark drops a broadcast once nothing refers to it. */
    @Override
    public Bytes share(byte[] bytes) {
        return new Shared(context().broadcast(bytes));
    }

    private record Shared(Broadcast<byte[]> broadcast) implements Bytes {
        @Override
        public byte[] get() {
            return broadcast.value();
        }
    }

    @Override
    public RemoteCase.Reply run(RemoteCase task) {
        JavaSparkContext spark = context();
        Future<List<RemoteCase.Reply>> job = spark.parallelize(List.of(task), 1)
                .map(SparkCluster::onExecutor)
                .collectAsync();
        try {
            for (int idle = 0; idle < PATIENCE_SECONDS && !spark.sc().isStopped(); ) {
                try {
                    RemoteCase.Reply reply = job.get(1, TimeUnit.SECONDS).get(0);
                    return spark.isLocal() ? reply : reply.reworded("raise -Xmx", "raise " + MEMORY);
                } catch (TimeoutException running) {
                    // The driver counts as an executor.
                    idle = spark.isLocal() || spark.sc().statusTracker().getExecutorInfos().length > 1 ? 0 : idle + 1;
                }
            }
            throw new IllegalArgumentException("Spark at " + master + " has had no executor for " + PATIENCE_SECONDS
                    + " s: start a worker, or lower " + MEMORY);
        } catch (ExecutionException failure) {
            if (spark.sc().isStopped()) {
                throw new IllegalArgumentException(
                        "Spark at " + master + " has stopped: " + firstLine(failure.getCause()), failure);
            }
            return RemoteCase.Reply.failed("Spark: " + firstLine(failure.getCause()));
        } catch (InterruptedException interrupt) {
            job.cancel(true);
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    private static RemoteCase.Reply onExecutor(RemoteCase task) {
        System.setProperty("java.awt.headless", "true");
        return task.call();
    }

    @Override
    public synchronized void close() {
        if (context != null) {
            context.close();
        }
    }
}
