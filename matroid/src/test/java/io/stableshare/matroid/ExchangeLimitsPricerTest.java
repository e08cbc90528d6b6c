package io.stableshare.matroid;

import io.stableshare.api.spi.Pricer;
import io.stableshare.testkit.PricerContract;

class ExchangeLimitsPricerTest implements PricerContract {
  @Override
  public boolean promisesFairShares() {
    return true;
  }

  @Override
  public Pricer pricer() {
    return new ExchangeLimitsPricer();
  }
}
