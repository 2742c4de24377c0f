package org.stratawave.script.internal.spark;

import java.util.Arrays;
import java.util.OptionalInt;
import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.DeployMessages;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.deploy.master.WorkerInfo;
import org.apache.spark.rpc.RpcAddress;
import org.apache.spark.rpc.RpcEnv;
import scala.Option;
import scala.reflect.ClassTag;

/** What a standalone master says of its workers. Spark has no public way to ask, so this asks as its own client does. */
final class Workers {
    /** Spark's default for an executor, in megabytes. A worker with less free could not start one anyway. */
    private static final int LEAST = 1024;

    private Workers() {}

    /** The megabytes that every usable worker has free. Empty if there is none, or the master does not say. */
    static OptionalInt freeMemory(String address, SparkConf given) {
        SparkConf conf = given.clone().set("spark.rpc.askTimeout", "5s").set("spark.rpc.lookupTimeout", "5s");
        try {
            SecurityManager security =
                    new SecurityManager(conf, Option.empty(), SecurityManager.$lessinit$greater$default$3());
            // As a client, it listens nowhere.
            RpcEnv client = RpcEnv.create("stratawave", "127.0.0.1", 0, conf, security, true);
            try {
                DeployMessages.MasterStateResponse state = client.setupEndpointRef(
                                RpcAddress.fromSparkURL("spark://" + address), Master.ENDPOINT_NAME())
                        .askSync(
                                DeployMessages.RequestMasterState$.MODULE$,
                                ClassTag.apply(DeployMessages.MasterStateResponse.class));
                return Arrays.stream(state.workers())
                        .filter(worker -> worker.isAlive() && worker.coresFree() > 0)
                        .mapToInt(WorkerInfo::memoryFree)
                        .filter(free -> free >= LEAST)
                        .min();
            } finally {
                client.shutdown();
            }
        } catch (Exception | LinkageError silent) { // Scala throws checked exceptions undeclared.
            return OptionalInt.empty();
        }
    }
}
