/**
 * Pins what the first release, commit 8163f28, offered. These tests pass against that commit, and
 * may be added to but not loosened. They leave free the wording of messages and reasons, the layout
 * of scan's text and HTML, further JSON fields and further secret words.
 */
package io.lazylog.it.compatibility;
