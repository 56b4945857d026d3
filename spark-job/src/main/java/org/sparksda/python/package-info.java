/**
 * The Java side of the Python package {@code sparksda}, which calls {@link
 * org.sparksda.python.PythonRun} and {@link org.sparksda.python.PythonSupport} through Py4J. Tables
 * cross in bulk, as files in a temporary directory on the driver's machine.
 */
package org.sparksda.python;
