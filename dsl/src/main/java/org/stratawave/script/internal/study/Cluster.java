package org.stratawave.script.internal.study;

/** Other machines that run cases. The optional Spark module provides one. */
public interface Cluster extends AutoCloseable {
    /** Connects if need be, within a bounded time, and gives how many cases to keep under way. */
    int connect();

    /** Runs a case somewhere, again if its machine is lost. Several threads call it at once. */
    RemoteCase.Reply run(RemoteCase task);

    @Override
    void close();
}
