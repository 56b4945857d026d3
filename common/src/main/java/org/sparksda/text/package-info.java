/**
 * Numbers, missing values and names as people spell them, and the notices about them. A format's
 * own spellings go here, and its reader in spark-job's {@code org.sparksda.io}.
 */
package org.sparksda.text;
