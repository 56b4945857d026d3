"""Draws cells.h5ad: 25 simulated cells from each of 12 donors. Run it here, with anndata."""

import anndata
import numpy as np
import pandas as pd
from scipy import sparse

DONORS, CELLS, GENES, CHANGED = 12, 25, 120, 15

random = np.random.default_rng(1)
donor = np.repeat(np.arange(DONORS), CELLS)
treated = donor % 2 == 1
of_donors = random.normal(0, 0.2, (DONORS, GENES))[donor]
effects = np.outer(treated, np.arange(GENES) < CHANGED) * random.choice([-0.9, 0.9], GENES)
counts = random.poisson(np.exp(random.uniform(-0.5, 1.5, GENES) + of_donors + effects))

cells = pd.DataFrame(
    {
        "donor": [f"d{number + 1}" for number in donor],
        "condition": np.where(treated, "treated", "control"),
    },
    index=[f"cell{number + 1}" for number in range(len(donor))],
)
genes = pd.DataFrame(index=[f"g{number + 1}" for number in range(GENES)])
study = anndata.AnnData(sparse.csr_matrix(counts.astype(np.int16)), obs=cells, var=genes)
study.write_h5ad("cells.h5ad", compression="gzip")
