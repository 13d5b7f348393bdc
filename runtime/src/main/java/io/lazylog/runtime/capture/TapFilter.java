package io.lazylog.runtime.capture;

/** Marks a {@link Tap}'s filter, whose answer a guard can have from {@link Capture}. */
public interface TapFilter {}
