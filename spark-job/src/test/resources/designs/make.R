# Writes what limma makes of examples/mice in every design. Run it in this directory.
suppressMessages({ library(limma); library(edgeR) })
study <- function(file) file.path("../../../../../examples/mice", file)
samples <- read.csv(study("samples.csv"))
values <- as.matrix(read.csv(study("values.csv"), row.names = 1))
counts <- as.matrix(read.csv(study("counts.csv"), row.names = 1))
whole <- as.matrix(read.csv(study("matrix.csv"), row.names = 1))
n <- nrow(samples)
kept_in_fixture <- 40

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
