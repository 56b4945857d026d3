"""Writes each step of the Python model of whole-sample SDA for one twin, whose signs are given.

For the factors of the rest, the model scales each feature by its rest's length, and the product by
sqrt(z^2 + |r|^2), which is the same for every twin. The columns are for the product's scaling, but
for the last, `w_unchanged`, which is the model's own W.
"""

from unittest import mock

import numpy as np
import reference
import whole_sample as model


def put(name, table, header=None):
    header = header or ",".join(f"V{j + 1}" for j in range(table.shape[1]))
    np.savetxt(name, table, "%.9g", ",", header=header, comments="")


def factors_scaled_by(lengths):
    def factors(rest, df, count):
        unit = rest / lengths
        scores = np.linalg.eigh(unit @ unit.T)[1][:, ::-1][:, :count]
        loadings = rest.T @ scores
        return count, loadings, rest - scores @ loadings.T

    return factors


def write_steps(name, fit, signs):
    count, _, remainder = model.factors(fit.residuals, int(fit.df.max()))
    near = model.earlier_neighbours(remainder)
    basis = model.trend_basis(fit.level) if len(fit.z) >= 200 else None
    e, rest, _ = fit.twin(signs)
    variance, nu = model.moderated(
        (rest**2).sum(0), fit.df - 1, model.kurtosis(rest, fit.seen), basis
    )
    descend = reference._descend
    with (
        mock.patch.object(
            model, "factors", factors_scaled_by(np.sqrt(fit.z**2 + (fit.residuals**2).sum(0)))
        ),
        mock.patch.object(reference, "_descend", lambda *given: descend(*given[:-1], 1e-12)),
        mock.patch.object(model, "adjusted", wraps=model.adjusted) as adjusted,
        mock.patch.object(model, "log_bayes_factor", wraps=model.log_bayes_factor) as bayes,
    ):
        w = model.statistic(fit, signs, count, near, basis)
    omega, chosen, _ = adjusted.call_args.args
    own, checked = (call.args[0] for call in bayes.call_args_list)
    unchanged = model.statistic(fit, signs, count, near, basis)
    put(
        f"twin-{name}.csv",
        np.c_[fit.z, e, variance, nu, own, omega.times(fit.z), chosen, checked, w, unchanged],
        "z,e,variance,nu,own_z,own_e,omega_z,chosen,adjusted_z,adjusted_e,w,w_unchanged",
    )


rng = np.random.default_rng(5)
n, p = 40, 210
group, age, subject = 1.0 * (np.arange(n) < 15), np.round(rng.uniform(20, 70, n)), np.arange(n) % 20
after = 1.0 * (np.arange(n) >= 20)
noise = rng.standard_t(6, (n, p))
for j in range(1, p):
    noise[:, j] = 0.85 * noise[:, j - 1] + 0.53 * noise[:, j] if j % 4 else noise[:, j]
noise += 0.8 * rng.standard_normal((n, 2)) @ rng.standard_normal((2, p))
level = rng.uniform(4, 12, p)
effects = (rng.random(p) < 0.15) * rng.choice([-1.2, 1.2], p)
y = np.round(
    level + np.exp(0.2 * rng.standard_normal(p) - level / 10) * (noise + np.outer(group, effects)),
    3,
)
weights = np.round(rng.uniform(0.5, 2, (n, 100)), 1) * (rng.random((n, 100)) > 0.05)
signs, subject_signs = (
    model.balanced_signs(group, rng),
    model.balanced_signs(np.zeros(20), rng)[subject],
)
put("twin-values.csv", y)
put("twin-weights.csv", weights)
put(
    "twin-samples.csv",
    np.c_[group, age, subject, after, signs, subject_signs],
    "group,age,subject,after,sign,subject_sign",
)

x = np.c_[np.ones(n), age / 50, group]
write_steps("plain", model.Fit(y, x, np.eye(3)[-1]), signs)
with_holes = np.where(weights > 0, y[:, :100], np.nan)
write_steps("weighted", model.Fit(with_holes, x, np.eye(3)[-1], weights), signs)
paired = np.c_[np.eye(20)[subject], age / 50, after]
write_steps(
    "pairs", model.Fit(y[:, :100], paired, np.eye(22)[-1], np.maximum(weights, 0.5)), subject_signs
)
