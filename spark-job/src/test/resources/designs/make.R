# Writes a small study, and what limma makes of it in every design. Run it in this directory.
suppressMessages({ library(limma); library(edgeR) })
set.seed(13)
n <- 24
p <- 240
kept_in_fixture <- 40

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

# The median of ratios over the steadier half of the features, as docs/values.md describes it.
library_sizes <- function(counts) {
  logs <- log(counts[rowSums(counts == 0) == 0, ])
  scaled <- function(rows) {
    ratios <- apply(logs[rows, ] - rowMeans(logs[rows, ]), 2, median)
    exp(ratios - mean(ratios) + mean(log(colSums(counts))))
  }
  sizes <- scaled(TRUE)
  for (round in 1:3) {
    spreads <- apply(sweep(logs, 2, log(sizes)), 1, var)
    sizes <- scaled(rank(spreads) <= length(spreads) %/% 2)
  }
  sizes
}

# With weights or holes contrasts.fit is approximate, so each contrast is made the last coefficient.
expected <- function(name, x, contrast, used = rep(TRUE, n), merge = NULL) {
  x <- contrastAsCoef(x, matrix(contrast), first = FALSE)$design
  v <- values[, used]
  k <- counts[, used]
  if (!is.null(merge)) {
    v <- avearrays(v, merge)
    k <- sumTechReps(k, merge)
  }
  sizes <- library_sizes(if (name %in% c("weight", "glucose")) counts else k)[colnames(k)]
  weighted <- voom(k[filterByExpr(k, x), ], x, lib.size = sizes - 1) # voom adds 1
  fits <- list(values = eBayes(suppressWarnings(lmFit(v, x)), trend = TRUE), counts = eBayes(lmFit(weighted, x)))
  do.call(rbind, lapply(names(fits), function(data) {
    top <- head(topTable(fits[[data]], ncol(x), Inf, sort.by = "none", confint = TRUE), kept_in_fixture)
    numbers <- with(top, cbind(effect = logFC, se = logFC / t, low = CI.L, high = CI.R, p = P.Value))
    data.frame(design = name, data, feature = rownames(top), signif(numbers, 9))
  }))
}

last <- function(x) diag(ncol(x))[, ncol(x)]
of <- function(name, formula, used = rep(TRUE, n)) {
  x <- model.matrix(formula, droplevels(factors[used, ]))
  expected(name, x, last(x), used)
}
factors <- transform(samples, genotype = factor(genotype, c("WT", "KO")), litter = factor(litter),
                     treatment = factor(treatment, c("control", "low", "high")))
not_low <- samples$treatment != "low"
three <- model.matrix(~ 0 + treatment + batch, factors)
mice <- factors[!duplicated(factors$mouse), ]
within <- with(factors[not_low, ], cbind(model.matrix(~ 0 + mouse), treatment == "high", treatment == "high" & genotype == "KO"))

write.csv(rbind(
  of("unequal groups", ~ genotype),
  of("covariates", ~ weight + batch + genotype),
  expected("high - control", three, c(-1, 0, 1, 0)),
  expected("low - control", three, c(-1, 1, 0, 0)),
  of("interaction", ~ genotype * treatment, not_low),
  of("pairs", ~ litter + weight + genotype, !startsWith(samples$litter, "alone")),
  of("weight", ~ batch + weight),
  of("glucose", ~ batch + glucose, !is.na(samples$glucose)),
  expected("replicates", model.matrix(~ genotype, mice), c(0, 1), merge = samples$mouse),
  of("repeated measures", ~ mouse + treatment),
  expected("interaction within subjects", within, last(within), not_low),
  expected("matrix", whole, last(whole))
), "limma.csv", row.names = FALSE, quote = FALSE)
