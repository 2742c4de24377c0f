package org.stratawave.script.internal.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.study.Cluster;
import org.stratawave.script.internal.study.RemoteCase;

/** Runs each case as a Spark job of one task, so that it can be stored the moment that it ends. */
public final class SparkCluster implements Cluster {
    /** Time for a lost packet to be sent twice more. */
    private static final int CONNECT_MILLISECONDS = 5000;

    /** How long a study waits with no executor at all: time for a busy worker to fetch the jars and start one. */
    private static final int PATIENCE_SECONDS = 90;

    private final String master;
    private @Nullable JavaSparkContext context;

    public SparkCluster(String master) {
        this.master = master;
    }

    private synchronized JavaSparkContext context() {
        if (context == null) {
            requireReachable();
            System.getProperties().putIfAbsent("log4j.configurationFile", "classpath:stratawave-log4j2.properties");
            SparkConf conf = new SparkConf()
                    .setMaster(master)
                    .setIfMissing("spark.app.name", "stratawave")
                    .setIfMissing("spark.ui.enabled", "false");
            if (master.matches("local.*|spark://(127\\.0\\.0\\.1|localhost):.*")) {
                conf.setIfMissing("spark.driver.host", "127.0.0.1")
                        .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
            }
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

    /** Spark itself would try for a minute, and then fail with a stack trace. */
    private void requireReachable() {
        if (master.startsWith("spark://")
                && Arrays.stream(master.substring("spark://".length()).split(",", -1))
                        .noneMatch(SparkCluster::answers)) {
            throw new IllegalArgumentException("no Spark master answers at " + master);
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
        try (Stream<Path> library = Files.list(jarOf(Cluster.class).resolveSibling(""))) {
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

    /** More than there are cores, since executors may still be joining; Spark queues the rest. */
    @Override
    public int connect() {
        return Math.max(256, 2 * context().defaultParallelism());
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
                    return job.get(1, TimeUnit.SECONDS).get(0);
                } catch (TimeoutException running) {
                    // The driver counts as an executor.
                    idle = spark.isLocal() || spark.sc().statusTracker().getExecutorInfos().length > 1 ? 0 : idle + 1;
                }
            }
            throw new IllegalArgumentException(
                    "Spark at " + master + " has had no executor for " + PATIENCE_SECONDS + " s: start a worker");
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
