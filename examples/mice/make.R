# Draws the simulated study of this directory. Run it here.
set.seed(13)
n <- 24
p <- 240

samples <- data.frame(
  sample = sprintf("s%02d", 1:n),
  genotype = rep(c("WT", "KO"), c(15, 9)),
  treatment = rep(c("control", "low", "high"), 8),
  mouse = sprintf("m%d", rep(1:8, each = 3)),
  litter = sprintf("l%d", c(1:9, 1:6, 1:9)),
  weight = round(rnorm(n, 25, 3), 1),
  glucose = replace(round(rnorm(n, 7, 1), 2), c(4, 17), NA),
  batch = sample(rep(c("x", "y"), 12)))
samples$litter[10:15] <- sprintf("alone%d", 1:6)
write.csv(samples, "samples.csv", row.names = FALSE, quote = FALSE)

effects <- outer(rnorm(p, 0, 0.6), samples$genotype == "KO") + outer(rnorm(p, 0, 0.4), samples$treatment == "high")
level <- runif(p, 4, 14)
values <- round(level + effects + exp(-level / 8) * sqrt(6 / rchisq(p, 6)) * matrix(rnorm(p * n), p), 2)
values[runif(p * n) < 0.04] <- NA
means <- outer(exp(runif(p, 0, 6)), runif(n, 0.5, 2)) * exp(effects)
counts <- matrix(rnbinom(p * n, mu = means, size = 10), p)
dimnames(values) <- dimnames(counts) <- list(sprintf("g%d", 1:p), samples$sample)
write.csv(values, "values.csv", quote = FALSE)
write.csv(counts, "counts.csv", quote = FALSE)

whole <- model.matrix(~ genotype * weight + batch, samples)
rownames(whole) <- samples$sample
write.csv(whole, "matrix.csv")

# As MaxQuant writes them: unlogged, and 0 where a protein was not measured.
intensities <- round(2^(values + 16))
intensities[is.na(intensities)] <- 0
colnames(intensities) <- paste("LFQ intensity", samples$sample)
proteins <- data.frame("Protein IDs" = sprintf("P%05d", 1:p), intensities, check.names = FALSE)
write.table(proteins, "proteins.tsv", sep = "\t", quote = FALSE, row.names = FALSE)
