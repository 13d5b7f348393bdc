/**
 * Counts skipped statements for {@code report=}, and writes the report. It may use {@code link} and
 * {@code support}.
 */
package io.lazylog.runtime.savings;
