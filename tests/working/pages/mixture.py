import numpy as np
R = 8.314
T = 350
P = 20e5
y = np.array([0.7, 0.3])
Tc = np.array([190.6, 369.8])
Pc = np.array([46.0e5, 42.48e5])
w = np.array([0.011, 0.152])
m = 0.480 + 1.574*w - 0.176*w**2
ai = 0.42748*(R*Tc)**2/Pc*(1 + m*(1 - np.sqrt(T/Tc)))**2
bi = 0.08664*R*Tc/Pc
a = 0
for i in range(2):
    for j in range(2):
        a += y[i]*y[j]*np.sqrt(ai[i]*ai[j])
b = np.sum(y*bi)
A = a*P/(R*T)**2
B = b*P/(R*T)
Z = np.roots([1, -1, A - B - B**2, -A*B]).real.max()
ln_phi = bi/b*(Z - 1) - np.log(Z - B) - A/B*(2*np.sqrt(ai/a) - bi/b)*np.log(1 + B/Z)
