R = 8.314e-3  # MPa m3/(kmol K)
Tc = 425.2
Pc = 3.8
T = 500
P = 3.1
a = 27 * R**2 * Tc**2 / (64 * Pc)
b = R * Tc / (8 * Pc)
V = R * T / P
for i in range(50):
    f = P * V**3 - (P * b + R * T) * V**2 + a * V - a * b
    df = 3 * P * V**2 - 2 * (P * b + R * T) * V + a
    V = V - f / df
    if abs(f) < 1e-12:
        break
Z = P * V / (R * T)
print(V, Z)
