package io.lazylog;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The runtime knows the annotation by name only, so the tests bring a copy as a web app may. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Redact {}
