# Writes the numbers that limma and edgeR give. In the data files a row is a sample.
suppressMessages({ library(limma); library(edgeR) })
put <- function(x, name) write.csv(signif(as.data.frame(x), 11), name, row.names = FALSE, quote = FALSE)
set.seed(11)
n <- 14; p <- 240
samples <- data.frame(group = rep(1:0, c(5, 9)), age = round(runif(n, 20, 70)),
                      subject = rep(0:6, 2), after = rep(0:1, each = 7), drug = rep(0:1, 7),
                      library = round(runif(n, 0.4, 2.5) * 1e5))
put(samples, "limma-samples.csv")

level <- runif(p, 4, 14)
spread <- exp(-level / 8) * sqrt(6 / rchisq(p, 6))
values <- level + spread * (matrix(rnorm(p * n), p) + outer(rep(c(2.5, 0), c(30, p - 30)), samples$group))
values[runif(p * n) < 0.08] <- NA
values[41:48, samples$group == 1] <- NA
values <- round(values, 3)
put(t(values), "limma-values.csv")

means <- outer(exp(runif(p + 60, -0.5, 7)), samples$library / 1e5) * exp(outer(rep(1:0, c(30, p + 30)), samples$group))
counts <- matrix(rnbinom(length(means), mu = means, size = 8 * rchisq(p + 60, 8) / 8), p + 60)
put(t(counts), "limma-counts.csv")

# In each model the last column is tested.
models <- list(covariate = model.matrix(~ age + group, samples),
               pairs = model.matrix(~ factor(subject) + age + after, samples),
               interaction = model.matrix(~ group * drug, samples))

table_of <- function(fit) {
  last <- ncol(fit$coefficients)
  top <- topTable(fit, last, Inf, sort.by = "none", confint = TRUE)
  data.frame(effect = top$logFC, se = top$logFC / top$t, low = top$CI.L, p = top$P.Value)
}

for (name in names(models)) {
  x <- models[[name]]
  fit <- suppressWarnings(lmFit(values, x))
  tested <- !is.na(fit$coefficients[, ncol(x)]) & fit$df.residual >= if (n - qr(x)$rank < 8) 1 else 2
  put(data.frame(feature = which(tested) - 1, plain = table_of(eBayes(fit)[tested, ]),
                 trend = table_of(eBayes(fit, trend = TRUE)[tested, ])), paste0("limma-", name, ".csv"))

  kept <- filterByExpr(counts, x, lib.size = samples$library)
  # voom adds 1 to each library's size.
  weighted <- voom(counts[kept, ], x, lib.size = samples$library - 1)
  put(data.frame(feature = which(kept) - 1, first_weight = weighted$weights[, 1],
                 voom = table_of(eBayes(lmFit(weighted, x)))), paste0("voom-", name, ".csv"))
}
