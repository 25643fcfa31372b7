package org.chainwise.model;

import java.util.List;

/**
 * A cause of trouble.
 *
 * @param check a question to which a yes confirms it
 * @param effort what the check takes, from 1 for a look
 */
public record Cause(String id, String title, String check, double effort, String remedy, List<String> procedures) {}
