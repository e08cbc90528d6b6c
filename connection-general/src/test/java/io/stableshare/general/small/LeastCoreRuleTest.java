package io.stableshare.general.small;

import io.stableshare.api.spi.BillingRule;
import io.stableshare.testkit.BillingRuleContract;

class LeastCoreRuleTest implements BillingRuleContract {
  @Override
  public BillingRule rule() {
    return new LeastCoreRule();
  }
}
