"""Writes the numbers that general solvers and the Python model give.

Run after make.R; needs python3-cvxopt.
"""

import cvxopt
import numpy as np
import reference
import worlds
from scipy.optimize import linprog


def put(table, name, header=None):
    header = header or ",".join(f"V{j + 1}" for j in range(table.shape[1]))
    np.savetxt(name, table, "%.12g", ",", header=header, comments="")


x, omega = (np.loadtxt(name, delimiter=",", skiprows=1) for name in ("x.csv", "omega.csv"))
p, eye = len(omega), np.eye(len(omega))

c = np.corrcoef(x.T)
both = np.block([[c, -c], [-c, c]])
put(
    np.array([[linprog(np.ones(2 * p), both, np.r_[0.3 + e, 0.3 - e]).fun] for e in eye]),
    "clime-norms.csv",
    "l1_norm",
)

gram = omega / np.sqrt(np.outer(np.diag(omega), np.diag(omega)))
m = cvxopt.matrix
s = cvxopt.solvers.sdp(
    m(-np.ones(p)),
    m(np.r_[eye, -eye]),
    m(np.r_[np.ones(p), np.zeros(p)]),
    [m(np.array([np.diag(e).ravel() for e in eye]).T)],
    [m(2 * gram)],
    options={"show_progress": False},
)["x"]
put(
    np.c_[np.full(p, min(1, 2 * np.linalg.eigvalsh(gram)[0])), np.array(s)],
    "knockoff-s.csv",
    "equi,sdp",
)

rng = np.random.default_rng(3)
data = worlds.noise("normal", 60, worlds.root(worlds.covariance("ar", 80, 0.6, rng)), rng)
data = np.round(
    data
    + rng.standard_normal((60, 2)) @ rng.standard_normal((2, 80))
    + worlds.means(80, 10, 0.7, rng),
    6,
)
put(data, "auto-x.csv")
put(
    reference.factor_graph((data[:40] - data[:40].mean(0)) / np.sqrt(39), 39).block(np.arange(80)),
    "auto-omega.csv",
)
put(reference.statistic([(data[:40], data[40:])])[:, None], "auto-w.csv", "w")

ws = np.round(reference.statistics([data], 10, rng), 6)
put(ws, "splits-w.csv")
put(
    np.c_[
        reference.q_values(ws),
        reference.q_values(ws, pooled=False),
        reference.best_split(ws, 0.2),
        reference.best_split(ws, 0.2, pooled=False),
    ],
    "splits-q.csv",
    "q_pooled,q_mirror,best_pooled,best_mirror",
)
