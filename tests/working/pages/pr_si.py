"""Departures of propane by Peng and Robinson, in SI."""
import numpy as np

R = 8.314
T_c, P_c, acentric = 369.8, 42.48e5, 0.152


def parameters(T):
    k = 0.37464 + 1.54226 * acentric - 0.26992 * acentric**2
    heat = (1 + k * (1 - np.sqrt(T / T_c))) ** 2
    a0 = 0.45724 * (R * T_c) ** 2 / P_c
    slope = -a0 * k * np.sqrt(heat / (T * T_c))
    return a0 * heat, 0.07780 * R * T_c / P_c, slope


def departures(T, P):
    a, b, slope = parameters(T)
    A = a * P / (R * T) ** 2
    B = b * P / (R * T)
    c2 = B - 1
    c1 = A - 3 * B**2 - 2 * B
    c0 = B**3 + B**2 - A * B
    Z = max(z.real for z in np.roots([1, c2, c1, c0]) if abs(z.imag) < 1e-9)
    L = np.log((Z + 2.414 * B) / (Z - 0.414 * B))
    H_dep = R * T * (Z - 1) + (T * slope - a) / (2 * 2**0.5 * b) * L
    S_dep = R * np.log(Z - B) + slope / (2 * 2**0.5 * b) * L
    return H_dep, S_dep


for T in [350, 400, 450]:
    print(departures(T, 20e5))
