package org.creditkernel.cli.price;

import org.creditkernel.model.CreditModel;

/** A model as a key that is cheap to group by: a run makes one for each rating. */
final class Issuer {
  final CreditModel model;

  Issuer(CreditModel model) {
    this.model = model;
  }
}
