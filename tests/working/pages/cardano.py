from math import acos, cos, pi, sqrt
Tc, Pc, omega = 593.0, 41.0, 0.263
T, P = 500.0, 10.0
m = 0.48508 + 1.55171*omega - 0.15613*omega**2
alpha = (1 + m*(1 - sqrt(T/Tc)))**2
A = 0.4275*alpha*(P/Pc)/(T/Tc)**2
B = 0.08664*(P/Pc)/(T/Tc)
a1 = A - B - B*B
a0 = -A*B
Q = (1 - 3*a1)/9
S = (-2 + 9*a1 + 27*a0)/54
theta = acos(S/sqrt(Q**3))
Z_liquid = -2*sqrt(Q)*cos(theta/3) + 1/3
Z_vapour = -2*sqrt(Q)*cos((theta + 2*pi)/3) + 1/3
