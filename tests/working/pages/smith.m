% Smith's grouping, with successive substitution
Tc = 425.1; Pc = 37.96; omega = 0.2; R = 83.14;
T = 350; P = 9.4573;
Tr = T/Tc; Pr = P/Pc;
alpha = (1 + (0.480 + 1.574*omega - 0.176*omega^2)*(1 - Tr^0.5))^2;
beta = 0.08664*Pr/Tr;
q = 0.42748*alpha/(0.08664*Tr);
Z = beta;
change = 1;
while change > 1e-9
    Znew = beta + Z*(Z + beta)*(1 + beta - Z)/(q*beta);
    change = abs(Znew - Z);
    Z = Znew;
end
I = log((Z + beta)/Z);
ln_phi = Z - 1 - log(Z - beta) - q*I;
V = Z*R*T/P
