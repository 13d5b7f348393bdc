/**
 * Reads and edits class files without ever loading a class. It knows nothing of logging, and may
 * use ASM.
 */
package io.lazylog.weaver.classfile;
