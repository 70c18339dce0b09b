/** What the web app draws of a scenario, a run or a study. */
@NullMarked
package org.cordon.scenarios.internal.view;

import org.jspecify.annotations.NullMarked;
