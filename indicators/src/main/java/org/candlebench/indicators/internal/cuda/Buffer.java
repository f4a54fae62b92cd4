package org.candlebench.indicators.internal.cuda;

import static jcuda.driver.JCudaDriver.cuMemAlloc;
import static jcuda.driver.JCudaDriver.cuMemFree;
import static jcuda.driver.JCudaDriver.cuMemcpyDtoH;
import static jcuda.driver.JCudaDriver.cuMemcpyHtoD;
import static jcuda.driver.JCudaDriver.cuMemsetD8;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;

/** Memory on the device. JCuda checks no lengths, so every copy takes its length from the Java array. */
final class Buffer {
    /** A null pointer. */
    static final Buffer NONE = new Buffer(0);

    private final CUdeviceptr address = new CUdeviceptr();
    private final long bytes;

    private Buffer(long bytes) {
        this.bytes = bytes;
    }

    CUdeviceptr address() {
        return address;
    }

    /** Copies values in, after the first {@code skipped} doubles. */
    Buffer write(long skipped, double[] values) {
        Objects.checkFromIndexSize(Double.BYTES * skipped, (long) Double.BYTES * values.length, bytes);
        Device.check(cuMemcpyHtoD(
                address.withByteOffset(Double.BYTES * skipped),
                Pointer.to(values),
                (long) Double.BYTES * values.length));
        return this;
    }

    /** Copies the first {@code count} doubles out. */
    double[] read(double[] into, int count) {
        Objects.checkFromIndexSize(0, (long) Double.BYTES * count, Math.min(bytes, (long) Double.BYTES * into.length));
        Device.check(cuMemcpyDtoH(Pointer.to(into), address, (long) Double.BYTES * count));
        return into;
    }

    /** Hands out buffers and frees them all when it is closed, so that no path can lose one. */
    static final class Arena implements AutoCloseable {
        private final List<Buffer> buffers = new ArrayList<>();

        /** A buffer of unknown content; {@link #NONE} for no bytes. */
        Buffer bytes(long count) {
            if (count == 0) {
                return NONE;
            }
            Buffer buffer = new Buffer(count);
            Device.check(cuMemAlloc(buffer.address, count));
            buffers.add(buffer);
            return buffer;
        }

        Buffer doubles(long count) {
            return bytes(Double.BYTES * count);
        }

        Buffer zeros(long bytes) {
            Buffer buffer = bytes(bytes);
            Device.check(cuMemsetD8(buffer.address, (byte) 0, bytes));
            return buffer;
        }

        Buffer copyOf(double[] values) {
            return values.length == 0 ? NONE : doubles(values.length).write(0, values);
        }

        Buffer copyOf(int[] values) {
            Buffer buffer = bytes((long) Integer.BYTES * values.length);
            Device.check(cuMemcpyHtoD(buffer.address, Pointer.to(values), buffer.bytes));
            return buffer;
        }

        /** The results are not checked, so that one failure cannot keep the rest from being freed. */
        @Override
        public void close() {
            buffers.forEach(buffer -> cuMemFree(buffer.address));
            buffers.clear();
        }
    }
}
