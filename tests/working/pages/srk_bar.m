% SRK for toluene, in bar and litres
clear; clc
Tc = 593; Pc = 41; w = 0.263;
R = 0.08314;
T = 500;   % K
P = 10;    % bar
Tr = T/Tc;
m = 0.480 + 1.574*w - 0.176*w^2;
alpha = (1 + m*(1 - sqrt(Tr)))^2;
a = 0.42748*R^2*Tc^2/Pc;
b = 0.08664*R*Tc/Pc;
A = a*alpha*P/(R*T)^2;
B = b*P/(R*T);
r = roots([1 -1 A-B-B^2 -A*B]);
r = r(imag(r) == 0);
Z_liq = min(r);
Z_vap = max(r);
V = Z_vap*R*T/P;
lnphi = Z_vap - 1 - log(Z_vap - B) - A/B*log(1 + B/Z_vap);
phi = exp(lnphi);
fprintf('V = %.4f L/mol, phi = %.4f\n', V, phi)
