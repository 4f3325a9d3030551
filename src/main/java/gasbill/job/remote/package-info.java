/**
 * Spring Batch's remote partitioning over a Spring Integration channel in PostgreSQL. A worker receives a request in a
 * transaction that it commits only once the partition is done, so the request of a worker that dies comes back by
 * itself. A local run loads none of this.
 */
@NullMarked
package gasbill.job.remote;

import org.jspecify.annotations.NullMarked;
