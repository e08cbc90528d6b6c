package io.stableshare.matroid;

import io.stableshare.api.spi.BillingRule;
import io.stableshare.testkit.BillingRuleContract;

class FacilityCoreRuleTest implements BillingRuleContract {
  @Override
  public BillingRule rule() {
    return new FacilityCoreRule();
  }
}
