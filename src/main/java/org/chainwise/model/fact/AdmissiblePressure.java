package org.chainwise.model.fact;

/** Whether the table of joint pressures has a value for this speed and small sprocket. */
public record AdmissiblePressure(boolean tabulated) {}
