package org.creditkernel.model;

/** The process that a {@link Factor} follows. */
public enum Diffusion {
  /** dx = kappa·(theta − x)dt + sigma·dW. Its term is {@code x}. */
  VASICEK,

  /** dx = kappa·(theta − x)dt + sigma·√x·dW. Its terms are {@code x} and {@code 1/x}. */
  CIR,

  /**
   * dx = −(kappa/2)·x·dt + (sigma/2)·dW. Its term {@code x^2} stands for x² + β(t), which prices
   * like the CIR process with these parameters started at x² (Chen, Cheng, Fabozzi and Liu, 2006).
   */
  QUADRATIC
}
