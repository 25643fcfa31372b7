package org.chainwise.model.fact;

/** The oil for the temperature, and the stated one. A grade is 0 where the table, or the user, gives none. */
public record Oil(double temperatureC, int grade, int statedGrade, String lubricant) {}
