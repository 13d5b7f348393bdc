/**
 * Takes the bytes of one class through both jobs, for the agent and the command line alike. It may
 * use every package of this module but {@code aspectj}.
 */
package io.lazylog.weaver;
