package org.stratawave.script.internal.study;

import java.io.Serializable;
import java.util.function.Supplier;

/** Other machines that run cases. The optional Spark module provides one. */
public interface ComputeCluster extends AutoCloseable {
    /** Stands for some bytes in a task, which stays small: a machine fetches them only if it asks. */
    interface Bytes extends Supplier<byte[]>, Serializable {}

    /** Connects if need be, within a bounded time, and gives how many cases to keep under way. */
    int connect();

    Bytes share(byte[] bytes);

    /** Runs a case somewhere, again if its machine is lost. Several threads call it at once. */
    RemoteCase.Reply run(RemoteCase task);

    @Override
    void close();
}
