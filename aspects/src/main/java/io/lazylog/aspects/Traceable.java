package io.lazylog.aspects;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Put on methods by the agent, only in the copy of a class that it shows to the weaver. A stock
 * weaver that reads the same {@code aop.xml} never sees it, and so weaves nothing a second time.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface Traceable {}
