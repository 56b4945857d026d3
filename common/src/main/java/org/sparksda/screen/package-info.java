/**
 * The one pipeline behind {@code screen}, {@code discover} and the libraries. Each of those makes a
 * {@link org.sparksda.screen.ScreenRequest} and a {@link org.sparksda.screen.FeatureSource}, calls
 * {@link org.sparksda.screen.ScreenPipeline#run}, and shows the outcome.
 */
package org.sparksda.screen;
