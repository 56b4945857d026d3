# Writes values with ties and holes, and what limma's normalisations make of them. A row is a sample.
suppressMessages(library(limma))
put <- function(x, name) write.csv(signif(as.data.frame(t(x)), 11), name, row.names = FALSE, quote = FALSE)
set.seed(5)
n <- 6; p <- 80
values <- sweep(rnorm(p, 8, 2) + matrix(rnorm(p * n, 0, 0.5), p), 2, runif(n, 0.8, 1.3), "*")
values <- round(pmax(values, 5.5), 1)
values[, 3:n][runif(p * (n - 2)) < 0.15] <- NA
put(values, "unnormalized.csv")
put(normalizeQuantiles(values, ties = TRUE), "normalized-quantile.csv")
medians <- apply(values, 2, median, na.rm = TRUE)
put(sweep(values, 2, medians - mean(medians)), "normalized-median.csv")
