package org.candlebench.indicators.internal.cuda;

import static jcuda.driver.JCudaDriver.cuCtxSetCurrent;
import static jcuda.driver.JCudaDriver.cuCtxSynchronize;
import static jcuda.driver.JCudaDriver.cuDeviceGet;
import static jcuda.driver.JCudaDriver.cuDeviceGetAttribute;
import static jcuda.driver.JCudaDriver.cuDeviceGetCount;
import static jcuda.driver.JCudaDriver.cuDeviceGetName;
import static jcuda.driver.JCudaDriver.cuDevicePrimaryCtxRelease;
import static jcuda.driver.JCudaDriver.cuDevicePrimaryCtxRetain;
import static jcuda.driver.JCudaDriver.cuDriverGetVersion;
import static jcuda.driver.JCudaDriver.cuInit;
import static jcuda.driver.JCudaDriver.cuLaunchKernel;
import static jcuda.driver.JCudaDriver.cuMemGetInfo;
import static jcuda.driver.JCudaDriver.cuModuleGetFunction;
import static jcuda.driver.JCudaDriver.cuModuleLoadData;
import static jcuda.driver.JCudaDriver.cuModuleUnload;

import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jcuda.Pointer;
import jcuda.driver.CUcontext;
import jcuda.driver.CUdevice;
import jcuda.driver.CUdevice_attribute;
import jcuda.driver.CUfunction;
import jcuda.driver.CUmodule;
import jcuda.driver.CUresult;

/** The first card, with the kernels loaded. Only the thread that opened it may use it. */
final class Device implements AutoCloseable {
    private static final int LEAST_DRIVER = 12_000;
    private static final int LEAST_CAPABILITY = 75;
    private static final int BLOCK = 128;

    private final CUdevice card = new CUdevice();
    private final CUmodule module = new CUmodule();
    private final Map<Kernel, CUfunction> functions = new EnumMap<>(Kernel.class);

    Device() {
        int[] number = new int[1];
        check(cuDriverGetVersion(number));
        if (number[0] < LEAST_DRIVER) {
            throw new DeviceFailure(
                    "NVIDIA's driver is too old: it has CUDA " + number[0] / 1000 + "." + number[0] % 1000 / 10
                            + ", and 12.0 or newer is needed",
                    true);
        }
        check(cuInit(0));
        check(cuDeviceGetCount(number));
        check(number[0] == 0 ? CUresult.CUDA_ERROR_NO_DEVICE : cuDeviceGet(card, 0));
        int capability = 10 * attribute(CUdevice_attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR)
                + attribute(CUdevice_attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR);
        if (capability < LEAST_CAPABILITY) {
            throw new DeviceFailure(
                    "the " + name() + " has compute capability " + capability / 10.0 + ", and 7.5 or newer is needed",
                    true);
        }
        CUcontext context = new CUcontext();
        check(cuDevicePrimaryCtxRetain(context, card));
        try {
            check(cuCtxSetCurrent(context));
            check(cuModuleLoadData(module, Kernel.ptx()));
            for (Kernel kernel : Kernel.values()) {
                CUfunction function = new CUfunction();
                check(cuModuleGetFunction(function, module, kernel.entry()));
                functions.put(kernel, function);
            }
        } catch (RuntimeException failure) {
            cuDevicePrimaryCtxRelease(card);
            throw failure;
        }
    }

    /** JCuda reports failures as return codes. */
    static void check(int result) {
        if (result != CUresult.CUDA_SUCCESS) {
            throw new DeviceFailure(
                    switch (result) {
                        case CUresult.CUDA_ERROR_NO_DEVICE -> "NVIDIA's driver found no GPU";
                        case CUresult.CUDA_ERROR_OUT_OF_MEMORY -> "the GPU ran out of memory";
                        case CUresult.CUDA_ERROR_UNSUPPORTED_PTX_VERSION ->
                            "NVIDIA's driver is too old for the kernels";
                        default -> "the GPU failed (" + CUresult.stringFor(result) + ")";
                    },
                    result != CUresult.CUDA_ERROR_OUT_OF_MEMORY);
        }
    }

    String name() {
        byte[] name = new byte[256];
        check(cuDeviceGetName(name, name.length, card));
        return new String(name, StandardCharsets.US_ASCII).replaceAll("(?s)\\x00.*", "");
    }

    long freeMemory() {
        long[] free = new long[1];
        check(cuMemGetInfo(free, new long[1]));
        return free[0];
    }

    /** Starts a kernel with at least so many threads. An argument is a buffer, an Integer, a Double, a Boolean, or a list of those. */
    void launch(Kernel kernel, long threads, Object... arguments) {
        List<Object> flat = Stream.of(arguments)
                .<Object>flatMap(argument -> argument instanceof List<?> group ? group.stream() : Stream.of(argument))
                .toList();
        String kinds = flat.stream()
                .map(argument -> argument instanceof Buffer ? "p" : argument instanceof Double ? "d" : "i")
                .collect(Collectors.joining());
        if (!kinds.equals(kernel.parameters())) {
            throw new IllegalArgumentException(kernel + " takes " + kernel.parameters() + ", not " + kinds);
        }
        Pointer parameters = Pointer.to(flat.stream().map(Device::pointerTo).toArray(Pointer[]::new));
        check(cuLaunchKernel(
                functions.get(kernel),
                (Math.toIntExact(threads) + BLOCK - 1) / BLOCK,
                1,
                1,
                BLOCK,
                1,
                1,
                0,
                null,
                parameters,
                null));
    }

    /** Waits for the kernels so far, and throws if one failed. */
    void await() {
        check(cuCtxSynchronize());
    }

    /** The results are not checked: after a failure these fail too, and the context's release frees all that is left. */
    @Override
    public void close() {
        cuModuleUnload(module);
        cuDevicePrimaryCtxRelease(card);
    }

    private int attribute(int which) {
        int[] value = new int[1];
        check(cuDeviceGetAttribute(value, which, card));
        return value[0];
    }

    private static Pointer pointerTo(Object argument) {
        if (argument instanceof Buffer buffer) {
            return Pointer.to(buffer.address());
        }
        if (argument instanceof Double number) {
            return Pointer.to(new double[] {number});
        }
        return Pointer.to(new int[] {argument instanceof Boolean flag ? (flag ? 1 : 0) : (Integer) argument});
    }
}
