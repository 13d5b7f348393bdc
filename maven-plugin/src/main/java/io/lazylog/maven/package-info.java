/**
 * Maven goals that hand a project to the agent's jar. They run that jar as a command, and link
 * against none of it.
 */
package io.lazylog.maven;
