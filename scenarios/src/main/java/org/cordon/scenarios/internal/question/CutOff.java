package org.cordon.scenarios.internal.question;

import java.time.LocalDate;

/** A past moment to predict from: the first day that was not known, and the Saturday that ends the first week predicted. */
public record CutOff(LocalDate until, LocalDate reference) {}
