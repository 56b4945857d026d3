/** Looks at a study's samples before the test, and warns of those that would spoil it. */
package org.sparksda.checks;
