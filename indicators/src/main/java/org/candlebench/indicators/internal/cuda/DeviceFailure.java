package org.candlebench.indicators.internal.cuda;

/** Why the GPU cannot do a job. The message completes the sentence "The engine is not available: ...". */
public final class DeviceFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean lasting;

    /** A lasting failure rules the device out for later jobs too. */
    DeviceFailure(String reason, boolean lasting) {
        super(reason);
        this.lasting = lasting;
    }

    boolean isLasting() {
        return lasting;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
