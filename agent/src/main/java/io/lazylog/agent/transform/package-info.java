/**
 * Offers each class that loads to the weaver, and keeps what belongs to each class loader. It may
 * use the weaver and the run time.
 */
package io.lazylog.agent.transform;
